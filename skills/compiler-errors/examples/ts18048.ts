/* eslint-disable */
{
  // #region optional
  function preview(profile: { bio?: string }): string {
    // @ts-expect-error TS18048: bio is optional
    const refused = () => profile.bio.slice(0, 80);
    const { bio = "" } = profile;
    return bio.slice(0, 80);
  }
  // #endregion
}

{
  // #region loading
  type Inbox = { loading: boolean; data?: string[] };
  // @ts-expect-error TS18048: loading and data are unrelated
  const refused = (inbox: Inbox) => (inbox.loading ? 0 : inbox.data.length);
  const unread = (inbox: Inbox) => (inbox.data === undefined ? 0 : inbox.data.length);
  // #endregion
}

{
  // #region callback
  function affordable(prices: number[], filter: { most?: number }): number[] {
    if (filter.most === undefined) return prices;
    // @ts-expect-error TS18048: the test does not reach into the callback
    const refused = prices.filter((price) => price <= filter.most);

    const { most } = filter;
    return prices.filter((price) => price <= most);
  }
  // #endregion
}

{
  // #region chain
  // @ts-expect-error TS18048: the length is undefined when there are no files
  const refused = (files?: string[]) => files?.length > 0;
  const hasFiles = (files?: string[]) => (files?.length ?? 0) > 0;
  // #endregion
}

{
  // #region filter
  const parts = ["Flat 2", undefined];
  // @ts-expect-error TS18048: Boolean is not a type guard
  const refused = parts.filter(Boolean).map((part) => part.trim());
  const lines = parts.filter((part) => part !== undefined).map((part) => part.trim());
  // #endregion
}

{
  const parts = ["Flat 2", null, undefined];
  // @ts-expect-error TS18047: null is still there
  const refused = () => parts.filter((part) => part !== undefined).map((part) => part.trim());
  console.log(parts.filter((part) => part != null).map((part) => part.trim())); // => [ 'Flat 2' ]
}
