version: v2
clean: true
inputs:
  - directory: schemas/protobuf
plugins:
  # A local plugin comes from node_modules. A remote one sends the schema to a server.
  - local: protoc-gen-es
    out: generated/protobuf
    opt: [target=ts, import_extension=ts]
