import type { ReceiverDescription } from '@plugwire/core/adapter'
import { reportFailed } from '../inbox/failure'
import type { InboxOptions } from '../inbox/types'
import { entryOf, readJobs } from './jobs'
import type { DeliveryJob, DeliveryWorker } from './run-job'

/** Makes a worker keep and report each job that finally fails. Gives the reports that are under way. */
export function watchFailures(
  worker: DeliveryWorker,
  about: ReceiverDescription,
  options: Pick<InboxOptions, 'onFailed'>,
): Set<Promise<void>> {
  async function report(job: DeliveryJob): Promise<void> {
    const { name, data, timestamp, attemptsMade: attemptCount } = job
    const id = `${job.id}`
    const known = { id, name, data, timestamp, attemptCount, recorded: [], unrecorded: [] }
    // Without its history, the failure is still worth a report.
    const [stored] = await readJobs(worker, [id]).catch(() => [])
    const entry = entryOf({ ...(stored ?? known), status: 'failed' })
    await reportFailed(options, about, entry)
  }

  const reports = new Set<Promise<void>>()
  // BullMQ reads the option from this copy of the job, so it covers jobs that were stored with
  // another. It can't wait for the processor, which a job that has stalled too often never reaches.
  worker.on('active', (job) => {
    job.opts.removeOnFail = false
  })
  worker.on('failed', (job) => {
    // The event also comes for an attempt that will be retried.
    if (!job?.finishedOn) return
    const reporting: Promise<void> = report(job).then(() => void reports.delete(reporting))
    reports.add(reporting)
  })
  return reports
}
