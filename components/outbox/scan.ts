const LONGEST_SIDE = 1200;

/** The text of the QR code in a picture or a camera's frame, if there is one. */
export async function readQrCode(
  source: CanvasImageSource,
  width: number,
  height: number,
): Promise<string | undefined> {
  const { default: decode } = await import('jsqr');
  const scale = Math.min(1, LONGEST_SIDE / Math.max(width, height));
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.ceil(width * scale),
    height: Math.ceil(height * scale),
  });
  const pen = canvas.getContext('2d', { willReadFrequently: true });
  if (!pen || width === 0) return undefined;
  pen.drawImage(source, 0, 0, canvas.width, canvas.height);
  return decode(
    pen.getImageData(0, 0, canvas.width, canvas.height).data,
    canvas.width,
    canvas.height,
  )?.data;
}
