// Outside this repository, replace this file with a copy of the one that it names.
export * from "../../../../skills/pg-iso-timestamps/examples/iso-parsers.ts";
