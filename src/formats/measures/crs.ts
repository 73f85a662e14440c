/** "EPSG:27700" for each way to write that code: bare, in any case, as a URN or as a URL. */
export function epsgCodeIn(crs: string): string | undefined {
  const digits = /^(?:(?:.*[:/])?epsg[\s:/]*(?:[\d.]+[:/])?)?(\d{4,6})$/i.exec(crs.trim().slice(0, 200))?.[1];
  return digits && `EPSG:${digits === '900913' ? 3857 : digits}`;
}
