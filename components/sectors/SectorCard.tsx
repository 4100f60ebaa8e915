import { useIncident, useRows } from '@/client/board';
import { useGrant } from '@/client/hooks';
import { cornersOf, type Sector } from '@/domain/geography';
import { sameSector } from '@/domain/label';
import { letterSites } from '@/domain/lettering';
import { maySteer } from '@/domain/roles';
import { summarise } from '@/domain/summary';
import { plural } from '@/domain/text';
import { showOnMap } from '../map/map-state';
import { Progress } from '../tasking/Progress';
import { Menu } from '../ui/Menu';
import { act } from '../ui/Toasts';
import { setView } from '../ui/view';
import { editSector, taskAssessment } from './dialogs';
import { offerLettering } from './LetteringDialog';

export function SectorCard({ sector, onReshape }: { sector: Sector; onReshape?: () => void }) {
  const { id, name, outline, lead, contacts, assessedPercent } = sector;
  const grant = useGrant();
  const all = useRows('worksites');
  const { worksites, liveWaiting, byStatus } = summarise(
    all.filter((row) => sameSector(row.sector, name)),
    useIncident(),
  );
  const assessing = useRows('assessments').filter(
    (each) => each.until === undefined && sameSector(each.sector, name),
  );
  const [steers, coordinates] = [maySteer(grant, name), grant.role === 'coordinator'];
  const bare = steers && outline ? letterSites(all, name, outline).length : 0;

  function show() {
    setView({ sector: name, tab: undefined });
    if (outline) showOnMap(cornersOf(outline));
  }

  return (
    <li className="card stack tight" aria-label={`Sector ${name}`}>
      <div className="row">
        <button className="link" onClick={show}>
          Sector <bdi>{name}</bdi>
        </button>
        <span className="grow">
          {liveWaiting > 0 && <b className="live">{plural(liveWaiting, 'live site')}, no team</b>}
        </span>
        {steers && (
          <Menu label="Change" className="small">
            <button onClick={() => editSector(sector, coordinates)}>Edit details</button>
            <button onClick={() => taskAssessment(sector)}>Task a team to assess it</button>
            {coordinates && onReshape && (
              <button onClick={onReshape}>{outline ? 'Reshape' : 'Draw its outline'}</button>
            )}
            {coordinates && (
              <button
                onClick={() =>
                  act(
                    { type: 'sector.remove', data: { id } },
                    { type: 'sector.save', data: sector },
                  )
                }
              >
                Remove
              </button>
            )}
          </Menu>
        )}
      </div>
      <p className="muted">
        {plural(worksites, 'site')}: {byStatus.pending} pending,{' '}
        {byStatus.assigned + byStatus.active} with a team, {byStatus.completed} completed
      </p>
      <p className="fine wrap">
        {[lead ? `Lead: ${lead}` : 'No lead named', contacts].filter(Boolean).join(' · ')}
      </p>
      <label className="row fine">
        <progress className="grow" max={100} value={assessedPercent ?? 0} />
        {assessedPercent === undefined ? 'Assessed: unknown' : `${assessedPercent} % assessed`}
      </label>
      {assessing.map((assessment) => (
        <div key={assessment.id} className="row">
          <p className="grow fine">
            <b>{assessment.team}</b> is assessing it. <Progress stint={assessment} />
          </p>
          {steers && (
            <button
              className="small"
              onClick={() => act({ type: 'assessment.end', data: { assessment: assessment.id } })}
            >
              End
            </button>
          )}
        </div>
      ))}
      {bare > 0 && outline && (
        <p>
          <button className="link" onClick={() => offerLettering(name, outline)}>
            Put {name} on {plural(bare, 'bare-numbered site')}
          </button>
        </p>
      )}
    </li>
  );
}
