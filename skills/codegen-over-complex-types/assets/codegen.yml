schema: schemas/graphql/schema.graphql
documents: src/**/*.graphql
generates:
  generated/graphql/operations.ts:
    plugins: [typescript-operations, typed-document-node]
    config:
      useTypeImports: true
      # Fail on a custom scalar that is not mapped below.
      strictScalars: true
      scalars:
        DateTime: string
