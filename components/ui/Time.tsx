import { useIncident } from '@/client/board';
import { useNow } from '@/client/hooks';
import { formatDuration, formatTime, type Instant, toIso } from '@/domain/time';

export function Time({ at }: { at: Instant }) {
  return <time dateTime={toIso(at)}>{formatTime(at, useIncident())}</time>;
}

export function Age({ since }: { since: Instant }) {
  return (
    <time className="nowrap" dateTime={toIso(since)} title={formatTime(since, useIncident())}>
      {formatDuration(useNow() - since)}
    </time>
  );
}
