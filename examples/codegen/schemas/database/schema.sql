CREATE TYPE bike_kind AS ENUM ('classic', 'electric');

CREATE TABLE rides (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  rider_id text NOT NULL,
  bike_kind bike_kind NOT NULL,
  started_at timestamptz NOT NULL CHECK (isfinite(started_at)),
  ended_at timestamptz CHECK (isfinite(ended_at)),
  billed_on date
);
