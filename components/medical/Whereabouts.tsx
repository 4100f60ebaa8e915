import { isCounted, type Patient, stageOf } from '@/domain/medical/patient';
import { Time } from '../ui/Time';

/** Where a patient is, or went. */
export function Whereabouts({ patient, scene }: { patient: Patient; scene?: string }) {
  const { hospital, unit, leftAt = 0, arrivedAt = 0, releasedAt = 0, eta } = patient;
  const [place, by] = [
    <b key="place" dir="auto">
      {hospital ?? 'a hospital that was not noted'}
    </b>,
    unit && ` in ${unit}`,
  ];
  if (!isCounted(patient)) return <>Struck out.</>;
  switch (stageOf(patient)) {
    case 'arrived':
      return (
        <>
          Arrived at {place}
          {by}, <Time at={arrivedAt} />.
        </>
      );
    case 'route':
      return (
        <>
          Left for {place}
          {by}, <Time at={leftAt} />.
          {eta !== undefined && (
            <>
              {' '}
              ETA <Time at={eta} />.
            </>
          )}
        </>
      );
    case 'released':
      return (
        <>
          Released at {scene}, <Time at={releasedAt} />.
        </>
      );
    default:
      return (
        <>
          At {scene}
          {hospital && <>, to go to {place}</>}.
        </>
      );
  }
}
