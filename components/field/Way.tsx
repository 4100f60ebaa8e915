import { useLocation } from '@/client/location';
import { bearing, distance, formatDistance, type Position } from '@/domain/position';

/** The distance and bearing from this phone. */
export function Way({ to, exact }: { to: Position | null; exact?: boolean }) {
  const fix = useLocation((state) => state.fix);
  if (!fix || !to) return null;
  const [metres, { point, degrees }] = [distance(fix, to), bearing(fix, to)];
  return (
    <span className="nowrap">
      {metres <= Math.min(fix.accuracy, 30)
        ? 'Here'
        : `${formatDistance(metres)} ${point}${exact ? ` (${degrees}°)` : ''}`}
    </span>
  );
}
