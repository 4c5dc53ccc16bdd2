/* eslint-disable */
interface BackupJob {
  source: string;
  keepDays: number;
  region?: string;
}

function planBackup(source: string, offsite: boolean): BackupJob {
  const job = {} as BackupJob;
  job.source = source;
  if (offsite) {
    job.region = "eu-north";
    job.keepDays = 90;
  }
  return job;
}

// A local job has no keepDays, so pruning keeps no snapshot at all.
const job = planBackup("/srv/photos", false);
console.log([1, 5, 30].filter((ageDays) => ageDays <= job.keepDays)); // => []
