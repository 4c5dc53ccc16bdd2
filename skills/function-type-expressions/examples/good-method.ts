/* eslint-disable */
class Mailer {
  send(to: string, subject: string, retries = 0): string {
    return `${subject} to ${to}, ${retries} retries`;
  }
}

class StagingMailer extends Mailer {
  override send(...args: Parameters<Mailer["send"]>): ReturnType<Mailer["send"]> {
    return `[staging] ${super.send(...args)}`;
  }
}

console.log(new StagingMailer().send("ops", "Alert", 2)); // => [staging] Alert to ops, 2 retries
