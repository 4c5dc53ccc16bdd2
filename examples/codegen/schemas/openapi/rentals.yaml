openapi: 3.1.0
info:
  title: Bike rentals
  version: 1.0.0
paths:
  /stations/{stationId}/rentals:
    post:
      operationId: startRental
      parameters:
        - name: stationId
          in: path
          required: true
          schema: { type: string }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [riderId]
              properties:
                riderId: { type: string }
      responses:
        "201":
          description: A bike is unlocked.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Rental" }
        "409":
          description: The rental cannot start.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Refusal" }
components:
  schemas:
    Rental:
      type: object
      required: [id, dock, startedAt]
      properties:
        id: { type: string }
        dock: { type: integer }
        startedAt: { type: string, format: date-time }
    Refusal:
      type: object
      required: [reason]
      properties:
        reason: { type: string, enum: [station-empty, already-riding] }
