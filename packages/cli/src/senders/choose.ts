import { PROFILES, type Profile, profileNamed } from './profiles'

/** Reads `--sender`, which is a name or the path of a module. */
export async function profileOf(given: string): Promise<Profile> {
  if (!/[\\/]|\.[cm]?[jt]sx?$/i.test(given)) return profileNamed(given)
  // The compiler for a user's file takes a while to load.
  const { loadProfile } = await import('./own-sender')
  return loadProfile(given, PROFILES)
}
