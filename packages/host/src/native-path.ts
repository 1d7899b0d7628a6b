import path, { type PlatformPath } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * The one spelling of a file's path, so that paths from stacks, runners and the disk compare as strings. On Windows,
 * Vitest writes `C:/a/b`, source maps `/C:/a/b`, and a shell may give the drive in either case.
 */
export function nativePath(place: string, platform: PlatformPath = path): string {
  const windows = platform.sep === '\\';
  const file = place.startsWith('file:') ? fileURLToPath(place, { windows }) : place;
  if (!windows || !platform.isAbsolute(file)) return file;
  return platform.normalize(file.replace(/^(?:[\\/]{2}\?)?[\\/]?([a-z]):/i, (_, drive) => `${drive.toUpperCase()}:`));
}
