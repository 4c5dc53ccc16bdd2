schema: schemas/graphql/schema.graphql
documents: src/**/*.graphql
generates:
  generated/graphql/operations.ts:
    # Install @graphql-codegen/typescript-operations and @graphql-codegen/typed-document-node,
    # and @graphql-typed-document-node/core, which the output imports.
    plugins: [typescript-operations, typed-document-node]
    config:
      useTypeImports: true
      # Fail on a custom scalar that is not mapped below.
      strictScalars: true
      scalars:
        DateTime: string
