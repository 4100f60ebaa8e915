import { useEffect, useRef } from 'react';
import { SECOND } from '@/domain/time';
import styles from './display.module.css';

/**
 * Keeps the screen on. Plain HTTP has no wake lock, but browsers do not dim a screen that is filled
 * by a playing video, so there one plays that cannot be seen.
 */
export function KeepAwake() {
  const video = useRef<HTMLVideoElement>(null);
  const hasLock = 'wakeLock' in navigator;

  useEffect(() => {
    if (!hasLock) return;
    let lock: WakeLockSentinel | undefined;
    // The browser lets go of the lock whenever the page is hidden.
    const hold = () =>
      void (
        document.hidden ||
        navigator.wakeLock.request().then(
          (held) => (lock = held),
          () => undefined,
        )
      );
    hold();
    document.addEventListener('visibilitychange', hold);
    return () => {
      document.removeEventListener('visibilitychange', hold);
      void lock?.release();
    };
  }, [hasLock]);

  useEffect(() => {
    if (!video.current) return;
    const canvas = Object.assign(document.createElement('canvas'), { width: 16, height: 9 });
    const paint = () => canvas.getContext('2d')?.fillRect(0, 0, 16, 9);
    paint();
    video.current.srcObject = canvas.captureStream();
    const timer = setInterval(paint, 5 * SECOND);
    return () => clearInterval(timer);
  }, []);

  return (
    !hasLock && (
      <video ref={video} className={styles.awake} autoPlay muted playsInline aria-hidden />
    )
  );
}
