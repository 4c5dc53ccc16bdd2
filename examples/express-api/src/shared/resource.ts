/** One type for the model, the response and the client: every field survives JSON. */
export interface Resource {
  /** A bigint in decimal. A number would lose digits past 2^53. */
  id: string;
  name: string;
  description: string | null;
  isActive: boolean;
  /** UTC, as `toISOString()` writes it. */
  createdAt: string;
  updatedAt: string;
}

/** An absent field stays as it is; a `description` of null clears it. */
export type ResourceChanges = Partial<Pick<Resource, "name" | "description" | "isActive">>;

export type NewResource = ResourceChanges & Pick<Resource, "name">;

export interface PageQuery {
  limit: number;
  /** The `next` of the page before. */
  after?: string;
}

export interface ResourcePage {
  items: Resource[];
  /** Null on the last page. */
  next: string | null;
}
