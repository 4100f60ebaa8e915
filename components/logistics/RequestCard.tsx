import { useBoard, useRows } from '@/client/board';
import { useGrant } from '@/client/hooks';
import type { Order } from '@/domain/commands';
import { line, withoutBlanks } from '@/domain/forms/field';
import { isOutstanding, type LogisticsRequest, mayMeet, type Tracking } from '@/domain/logistics';
import { maySteer } from '@/domain/roles';
import { capitalised } from '@/domain/text';
import { FieldsDialog } from '../forms/FieldsDialog';
import { openDialog } from '../ui/Dialog';
import { Menu } from '../ui/Menu';
import { Age } from '../ui/Time';
import { act, perform } from '../ui/Toasts';
import { SiteLink } from '../worksites/SiteLink';

const allocationFields = {
  allocated: line({
    section: 'Allocation',
    label: 'Allocated',
    help: 'What is being sent, or where this goes.',
  }),
  note: line({ section: 'Allocation', label: 'Note' }),
};

export function RequestCard({ request }: { request: LogisticsRequest }) {
  const { id, kind, text, state, team, at, worksiteId, allocated, note, match } = request;
  const grant = useGrant();
  const worksites = useBoard((board) => board.worksites);
  const all = useRows('requests');
  const site = worksites.get(worksiteId ?? '');
  const steers = maySteer(grant, site ? site.sector : grant.sector);
  const partner = all.find((other) => other.id === match);
  const offers =
    kind === 'need' && state === 'open'
      ? all
          .filter((other) => other.kind === 'offer' && other.state === 'open')
          .sort((a, b) => b.at - a.at)
      : [];
  const fitting = offers.find((offer) => mayMeet(offer, request));

  const update = (tracking: Omit<Tracking, 'stateSince'>): Order => ({
    type: 'request.update',
    data: { request: id, ...tracking },
  });
  const set = (tracking: Omit<Tracking, 'stateSince'>) =>
    act(update(tracking), update({ state, match }));
  const offerName = (offer: LogisticsRequest) =>
    [offer.text.slice(0, 40), worksites.get(offer.worksiteId ?? '')?.label]
      .filter(Boolean)
      .join(' from ');
  const allocate = () =>
    openDialog(
      <FieldsDialog
        title={text.slice(0, 80)}
        action="Allocate"
        fields={allocationFields}
        initial={request}
        onSubmit={(values) => perform(update({ state: 'allocated', ...withoutBlanks(values) }))}
      />,
    );

  return (
    <li className="card stack tight">
      <div className="row">
        <b className={`grow wrap ${isOutstanding(request) ? '' : 'muted'}`} dir="auto">
          {text}
        </b>
        <span className={`pill ${state === 'open' ? 'warn' : state === 'done' ? 'good' : ''}`}>
          {capitalised(state)}
        </span>
      </div>
      <p className="fine">
        {worksiteId && (
          <>
            <SiteLink id={worksiteId} />
            {site?.status === 'completed' && ' (completed)'} ·{' '}
          </>
        )}
        {team && `${team} · `}
        <Age since={at} /> ago
      </p>
      {partner && (
        <p>
          {kind === 'need' ? 'Gets' : 'Goes to meet'} “{partner.text}”
          {partner.worksiteId && (
            <>
              {' '}
              {kind === 'need' ? 'from' : 'at'} <SiteLink id={partner.worksiteId} />
            </>
          )}
        </p>
      )}
      {(allocated ?? note) && (
        <p className="wrap" dir="auto">
          {[allocated, note].filter(Boolean).join('. ')}
        </p>
      )}
      {steers && (
        <div className="flow">
          {isOutstanding(request) && (
            <button className="small" onClick={() => set({ state: 'done' })}>
              Done
            </button>
          )}
          {state === 'open' ? (
            <button className="small" onClick={allocate}>
              Allocate
            </button>
          ) : (
            <button className="small" onClick={() => set({ state: 'open' })}>
              Open again
            </button>
          )}
          {state === 'open' && (
            <button className="small quiet" onClick={() => set({ state: 'dismissed' })}>
              Dismiss
            </button>
          )}
          <span className="grow" />
          {fitting && (
            <button
              className="small primary"
              onClick={() => set({ state: 'allocated', match: fitting.id })}
            >
              Send {offerName(fitting)}
            </button>
          )}
          {offers.length > Number(!!fitting) && (
            <Menu label="Send…" className="small">
              {offers.map((offer) => (
                <button key={offer.id} onClick={() => set({ state: 'allocated', match: offer.id })}>
                  {offerName(offer)}
                </button>
              ))}
            </Menu>
          )}
        </div>
      )}
    </li>
  );
}
