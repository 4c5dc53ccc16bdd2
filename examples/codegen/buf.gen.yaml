version: v2
clean: true
inputs:
  - directory: schemas/protobuf
plugins:
  # A local plugin comes from node_modules. A remote one sends the schema to a server.
  - local: protoc-gen-es
    out: generated/protobuf
    # Use import_extension=js unless your tsconfig allows imports that end in .ts (TS5097).
    opt: [target=ts, import_extension=ts]
