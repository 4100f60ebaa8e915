import { currentRows } from '@/client/board';
import { currentDeployments } from '@/client/derived';
import { choice, line, position, team, text } from '@/domain/forms/field';
import {
  type Outline,
  type Place,
  PLACE_KINDS,
  type PlaceKind,
  type Sector,
  sectorFields,
} from '@/domain/geography';
import { sectorName, suggestSectorName } from '@/domain/label';
import { teamKey } from '@/domain/team-id';
import { FieldsDialog } from '../forms/FieldsDialog';
import { task } from '../tasking/task';
import { openDialog } from '../ui/Dialog';
import { perform } from '../ui/Toasts';
import { offerLettering } from './LetteringDialog';

const section = 'Sector';

const withName = {
  name: line({ section, label: 'Name', help: 'A letter, or the local authority’s name for it.' }),
  ...sectorFields,
};

export function addSector(id: string, outline?: Outline): void {
  openDialog(
    <FieldsDialog
      title="New sector"
      action="Save sector"
      fields={withName}
      initial={{ name: suggestSectorName(currentRows('sectors').map(({ name }) => name)) }}
      required={['name']}
      onSubmit={async (values) => {
        await perform({ type: 'sector.save', data: { ...values, id, outline } });
        return () => outline && offerLettering(sectorName(values.name) ?? values.name, outline);
      }}
    />,
  );
}

export function editSector(sector: Sector, mayRename: boolean): void {
  const { id, name } = sector;
  const common = { title: `Sector ${name}`, action: 'Save sector', initial: sector };
  openDialog(
    mayRename ? (
      <FieldsDialog
        {...common}
        fields={withName}
        required={['name']}
        onSubmit={(values, changed) =>
          perform({ type: 'sector.save', data: { ...changed, id, name: values.name } })
        }
      />
    ) : (
      <FieldsDialog
        {...common}
        fields={sectorFields}
        onSubmit={(_values, changed) =>
          perform({ type: 'sector.save', data: { ...changed, id, name } })
        }
      />
    ),
  );
}

export function taskAssessment({ name: sector }: Sector): void {
  const deployments = currentDeployments();
  const free = deployments
    .filter(({ status }) => status === 'available' || status === 'arrived')
    .map(({ id }) => id);
  const fields = {
    team: team({ code: 'A.1', section, label: 'Team' }),
    briefing: text({
      code: 'D',
      section,
      label: 'Briefing',
      help: 'Boundaries, access, hazards and when to report.',
    }),
  };
  openDialog(
    <FieldsDialog
      title={`Assess sector ${sector} (ASR 2)`}
      action="Task"
      fields={fields}
      required={['team']}
      onSubmit={async (values) => () => {
        const deployment = deployments.find(({ id }) => teamKey(id) === teamKey(values.team));
        const data = {
          team: deployment?.id ?? values.team,
          sector,
          briefing: values.briefing ?? undefined,
        };
        task({
          team: data.team,
          deployment,
          order: (known) => ({ type: 'assessment.create', data: { ...data, known } }),
        });
      }}
    >
      <p className="muted">
        {free.length > 0 ? `Free now: ${free.join(', ')}.` : 'No team is free.'}
      </p>
    </FieldsDialog>,
  );
}

const placeFields = {
  kind: choice(Object.entries(PLACE_KINDS) as [PlaceKind, string][], { section, label: 'Kind' }),
  name: line({ section, label: 'Name' }),
  note: line({ section, label: 'Note' }),
};

/** An area keeps its shape. A point's position can be typed, so that it needs no map. */
export function editPlace({ id, shape, ...initial }: Partial<Place>): void {
  const save = (
    { kind, name, note }: { kind: PlaceKind; name: string; note: string | null },
    where: Place['shape'],
  ) =>
    perform({
      type: 'place.save',
      data: { id, kind, name, note: note ?? undefined, shape: where },
    });
  const common = { title: id ? 'Place' : 'New place', action: 'Save place' };
  openDialog(
    shape?.type === 'Polygon' ? (
      <FieldsDialog
        {...common}
        fields={placeFields}
        initial={initial}
        required={['kind', 'name']}
        onSubmit={(values) => save(values, shape)}
      />
    ) : (
      <FieldsDialog
        {...common}
        fields={{ ...placeFields, position: position({ section, label: 'Position' }) }}
        initial={{
          ...initial,
          position: shape && { lon: shape.coordinates[0], lat: shape.coordinates[1] },
        }}
        required={['kind', 'name', 'position']}
        onSubmit={(values) =>
          save(values, { type: 'Point', coordinates: [values.position.lon, values.position.lat] })
        }
      />
    ),
  );
}
