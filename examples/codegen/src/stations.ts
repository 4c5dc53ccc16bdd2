import {
  StationsInDistrictDocument,
  type StationsInDistrictQuery,
} from "../generated/graphql/operations.ts";
import { request } from "./graphql-request.ts";

// From the query's result, which has only the selected fields: `capacity` is not among them.
type Station = StationsInDistrictQuery["stations"][number];
export type OnlineStation = Station & { freeBikes: number };

const isOnline = (station: Station): station is OnlineStation => station.freeBikes !== null;

/** The district's online stations, those with the most bikes first. */
export async function findStations(url: string, district: string): Promise<OnlineStation[]> {
  const { stations } = await request(url, StationsInDistrictDocument, { district });
  return stations.filter(isOnline).toSorted((a, b) => b.freeBikes - a.freeBikes);
}
