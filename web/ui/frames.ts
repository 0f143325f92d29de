/** A hidden page has no frames, and nor has an iframe out of sight. */
const LONGEST_WAIT_MS = 500;

/** Settles once what has been drawn so far is on the screen. */
export function afterPaint(): Promise<void> {
  return new Promise((resolve) => {
    const resume = (): unknown => setTimeout(resolve);
    requestAnimationFrame(resume);
    setTimeout(resume, document.hidden ? 0 : LONGEST_WAIT_MS);
  });
}
