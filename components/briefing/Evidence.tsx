import { type Evidence, total } from '@/domain/briefing/evidence';
import { Dialog, DialogActions, openDialog } from '../ui/Dialog';
import { Time } from '../ui/Time';
import { SiteLink } from '../worksites/SiteLink';

export function EvidenceTable({
  evidence,
  most = Infinity,
  counts,
}: {
  evidence: readonly Evidence[];
  most?: number;
  counts?: boolean;
}) {
  return (
    <>
      <table>
        <tbody>
          {evidence.slice(0, most).map(({ id, label, text, count, worksiteId, at }) => (
            <tr key={id}>
              <th scope="row">{worksiteId ? <SiteLink id={worksiteId} label={label} /> : label}</th>
              <td className="wrap" dir="auto">
                {text}
              </td>
              {at !== undefined && (
                <td className="nowrap muted">
                  <Time at={at} />
                </td>
              )}
              {counts && (
                <td>
                  <b className="figure">{count}</b>
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
      {evidence.length > most && <p className="fine">And {evidence.length - most} more.</p>}
    </>
  );
}

function showEvidence(name: string, evidence: readonly Evidence[]): void {
  openDialog(
    <Dialog wide title={`${name}: ${total(evidence)}`}>
      {evidence.length === 0 ? (
        <p className="muted">Nothing counts towards this figure.</p>
      ) : (
        <EvidenceTable counts evidence={evidence} />
      )}
      <DialogActions cancel="Done" />
    </Dialog>,
  );
}

/** A figure that lists the records behind it when it is clicked. */
export function Counted({ name, evidence }: { name: string; evidence: readonly Evidence[] }) {
  const count = total(evidence);
  return (
    <button
      className="link figure"
      aria-label={`${name}: ${count}`}
      onClick={() => showEvidence(name, evidence)}
    >
      {count}
    </button>
  );
}
