/* eslint-disable */
type WithDefaults<T, K extends keyof T> = Omit<T, K> & Required<Pick<T, K>>;

interface Upload {
  bucket: string;
  retries?: number;
}

type Ready = WithDefaults<Upload, "retries">;
//   ^? Omit<Upload, "retries"> & Required<Pick<Upload, "retries">>

// The opposite mistake: expanding whatever comes. A function loses its call signature.
type Expand<T> = { [K in keyof T]: T[K] };
type OnProgress = Expand<(percent: number) => void>;
//   ^? {}
