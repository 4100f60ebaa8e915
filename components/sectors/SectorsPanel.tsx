import dynamic from 'next/dynamic';
import { useState } from 'react';
import { useRows } from '@/client/board';
import { newId } from '@/client/ids';
import { useGrant } from '@/client/hooks';
import { cornersOf, type Outline, PLACE_KINDS, type Sector } from '@/domain/geography';
import { compareLabels } from '@/domain/label';
import { chooseFiles } from '../imports/ImportDrop';
import { pickOnMap, showOnMap, useMapState } from '../map/map-state';
import { Menu } from '../ui/Menu';
import { act, perform, toastFailure } from '../ui/Toasts';
import { addSector, editPlace } from './dialogs';
import { offerLettering } from './LetteringDialog';
import { SectorCard } from './SectorCard';
import styles from './sectors.module.css';

const OutlineEditor = dynamic(() => import('./OutlineEditor'), { ssr: false });

export function SectorsPanel() {
  const coordinates = useGrant().role === 'coordinator';
  const sectors = useRows('sectors').toSorted((a, b) => compareLabels(a.name, b.name));
  const places = useRows('places').toSorted((a, b) =>
    compareLabels(a.kind + a.name, b.kind + b.name),
  );
  const map = useMapState((state) => state.map);
  const [drawing, setDrawing] = useState<{ outline?: Outline; then: (outline: Outline) => void }>();

  if (drawing && map) {
    const done = (outline: Outline | null) => {
      setDrawing(undefined);
      if (outline) drawing.then(outline);
    };
    return <OutlineEditor map={map} outline={drawing.outline} onDone={done} />;
  }

  function reshape({ id, name, outline: old }: Sector) {
    if (old) showOnMap(cornersOf(old));
    const save = (outline?: Outline) => ({
      type: 'sector.save' as const,
      data: { id, name, outline },
    });
    setDrawing({
      outline: old,
      then: (outline) =>
        void perform(save(outline), old && save(old)).then(
          () => offerLettering(name, outline),
          toastFailure,
        ),
    });
  }
  const drawSector = () => setDrawing({ then: (outline) => addSector(newId(), outline) });
  const drawArea = () =>
    setDrawing({
      then: (shape) => shape.type === 'Polygon' && editPlace({ kind: 'no-go', shape }),
    });
  const pickPoint = () =>
    pickOnMap('Click where the place is', ({ lat, lon }) =>
      editPlace({ shape: { type: 'Point', coordinates: [lon, lat] } }),
    );

  return (
    <div className={`stack ${styles.panel}`} tabIndex={0}>
      {coordinates && (
        <div className="flow">
          {map && (
            <button className="primary" onClick={drawSector}>
              Draw a sector
            </button>
          )}
          <span className="grow" />
          <Menu label="Add">
            {map && <button onClick={pickPoint}>A place, by clicking the map</button>}
            <button onClick={() => editPlace({})}>A place, by typing its position</button>
            {map && <button onClick={drawArea}>A hazard or no-go area</button>}
            <button onClick={() => addSector(newId())}>A sector with no outline</button>
            <button onClick={chooseFiles}>Sector outlines from GeoJSON…</button>
          </Menu>
        </div>
      )}
      {sectors.length === 0 && (
        <p className="empty">
          No sector has an outline yet.{' '}
          {coordinates
            ? 'Draw one, or drop a GeoJSON file of outlines on this page.'
            : 'A coordinator draws them.'}
        </p>
      )}
      <ul className="stack">
        {sectors.map((sector) => (
          <SectorCard
            key={sector.id}
            sector={sector}
            onReshape={map ? () => reshape(sector) : undefined}
          />
        ))}
      </ul>

      {places.length > 0 && <h3>Places</h3>}
      <ul className="stack" aria-label="Places">
        {places.map((place) => (
          <li key={place.id} className="row">
            <div className="grow">
              <button className="link" onClick={() => showOnMap(cornersOf(place.shape))}>
                <bdi>{place.name}</bdi>
              </button>
              <p className="fine wrap">
                {[PLACE_KINDS[place.kind], place.note].filter(Boolean).join(' · ')}
              </p>
            </div>
            {coordinates && (
              <>
                <button className="small" onClick={() => editPlace(place)}>
                  Edit
                </button>
                <button
                  className="small quiet"
                  onClick={() =>
                    act(
                      { type: 'place.remove', data: { id: place.id } },
                      { type: 'place.save', data: place },
                    )
                  }
                >
                  Remove
                </button>
              </>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}
