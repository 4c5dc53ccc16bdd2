import { fromBinary } from "@bufbuild/protobuf";
import { DockEventSchema, type DockEvent } from "../generated/protobuf/bikes/v1/dock_pb.ts";

export type WorkOrder = Pick<DockEvent, "dock"> & { task: string };

const LOW_BATTERY_PERCENT = 20;

/** The job, if any, that a dock's message gives the maintenance crew. */
export function workOrderFor(message: Uint8Array): WorkOrder | undefined {
  const { dock, change } = fromBinary(DockEventSchema, message);
  switch (change.case) {
    case "returned": {
      const { bikeSerial, batteryPercent } = change.value;
      const isLow = batteryPercent !== undefined && batteryPercent < LOW_BATTERY_PERCENT;
      return isLow ? { dock, task: `Charge bike ${bikeSerial}` } : undefined;
    }
    case "jammed":
      return { dock, task: `Free the lock, stuck after ${change.value.attempts} attempts` };
    case undefined:
      // Newer firmware may send a change that this schema does not have.
      return undefined;
    default:
      return change satisfies never;
  }
}
