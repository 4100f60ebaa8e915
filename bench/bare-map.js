import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { placeOf } from './incident.js';
import { range } from './measure.js';

const PAGE = `<!doctype html>
<link rel="stylesheet" href="/maplibre-gl.css">
<body style="margin: 0"><div id="map" data-testid="map" style="height: 100vh"></div>
<script type="module">
  import { Map } from '/maplibre-gl.mjs';
  const container = document.getElementById('map');
  container.map = new Map({
    container,
    bounds: [36.89, 37.545, 36.95, 37.595],
    style: {
      version: 8,
      sources: { sites: { type: 'geojson', data: '/points' } },
      layers: [{ id: 'dots', type: 'circle', source: 'sites' }],
    },
  });
</script>`;

/** The baseline: a page with nothing but MapLibre and the points. */
export async function withBareMap(sites, use) {
  const features = range(sites).map((site) => ({
    type: 'Feature',
    properties: {},
    geometry: { type: 'Point', coordinates: placeOf(site).reverse() },
  }));
  const own = { '/': PAGE, '/points': JSON.stringify({ type: 'FeatureCollection', features }) };
  const server = createServer(async (request, response) => {
    const [url] = request.url.split('?');
    const type = { mjs: 'text/javascript', css: 'text/css' }[url.split('.').pop()] ?? 'text/html';
    const file = `node_modules/maplibre-gl/dist/${basename(url)}`;
    response
      .setHeader('content-type', type)
      .end(own[url] ?? (await readFile(file).catch(() => '')));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    return await use(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.close();
  }
}
