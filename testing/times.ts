/** `at('07 09:30')` is 7 February 2023, 09:30 in Istanbul. */
export const iso = (text) => `2023-02-${text.replace(' ', 'T')}:00+03:00`;
export const at = (text) => Date.parse(iso(text));

export const NOW = at('10 12:00');

export const QUAKE = {
  slug: 'quake',
  timezone: 'Europe/Istanbul',
  start: '2023-02-06',
  edition: '2015',
};

export const HERE = { lat: 37.5771, lon: 36.9262 };

export const north = (metres, from = HERE) => ({ lat: from.lat + metres / 111_195, lon: from.lon });
