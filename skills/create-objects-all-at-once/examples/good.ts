/* eslint-disable */
interface BackupJob {
  source: string;
  keepDays: number;
  region?: string;
}

function planBackup(source: string, offsite: boolean): BackupJob {
  return {
    source,
    keepDays: offsite ? 90 : 7,
    ...(offsite && ({ region: "eu-north" } satisfies Partial<BackupJob>)),
  };
}

const job = planBackup("/srv/photos", false);
console.log([1, 5, 30].filter((ageDays) => ageDays <= job.keepDays)); // => [ 1, 5 ]

export function planForgetfully(source: string, offsite: boolean): BackupJob {
  // @ts-expect-error TS2322: keepDays is set on one path only
  return { source, ...(offsite && { keepDays: 90 }) };
}
