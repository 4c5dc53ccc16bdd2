import type { TypedDocumentNode } from "@graphql-typed-document-node/core";
import { print, type FormattedExecutionResult } from "graphql";

/** Sends a generated document, which carries the types of its variables and its result. */
export async function request<Result, Variables>(
  url: string,
  document: TypedDocumentNode<Result, Variables>,
  variables: NoInfer<Variables>,
): Promise<Result> {
  const response = await fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ query: print(document), variables }),
  });
  if (!response.ok) throw new Error(`The GraphQL server answered ${response.status}`);

  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the server holds its answers to the schema
  const { data, errors } = (await response.json()) as FormattedExecutionResult<Result>;
  if (errors) throw new Error(errors.map(({ message }) => message).join("; "));
  if (!data) throw new Error("The GraphQL server sent neither data nor errors");
  return data;
}
