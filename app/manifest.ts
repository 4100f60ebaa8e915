import type { MetadataRoute } from 'next';

export const dynamic = 'force-static';

export default function manifest(): MetadataRoute.Manifest {
  return {
    name: 'Sectorboard',
    short_name: 'Sectorboard',
    start_url: '/',
    display: 'standalone',
    background_color: '#ffffff',
    theme_color: '#14181f',
    icons: [192, 512].map((side) => ({
      src: `/icon-${side}.png`,
      sizes: `${side}x${side}`,
      type: 'image/png',
    })),
  };
}
