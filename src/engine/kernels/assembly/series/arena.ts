// Memory for one computation at a time. The runtime's own allocator refuses blocks over 1 GB, which the deepest sums
// need at the most digits. Addresses are u32 throughout.

let free: u32 = 0;

/** Gives up all that was reserved before. */
export function resetArena(): void {
  free = <u32>__heap_base;
}

/** Memory with any content, aligned to a line of the cache. */
export function reserve(bytes: u32): u32 {
  const start = (free + 63) & ~63;
  free = start + bytes;
  const missingPages = <i32>((free >> 16) + 1) - memory.size();
  if (missingPages > 0 && memory.grow(missingPages) < 0) unreachable();
  return start;
}

/** Zeroed memory. */
export function allocate(bytes: u32): u32 {
  const start = reserve(bytes);
  memory.fill(start, 0, bytes);
  return start;
}
