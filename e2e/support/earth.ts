import geographiclib from 'geographiclib-geodesic';

export type Place = [lat: number, lon: number];

export const { WGS84 } = geographiclib.Geodesic;
export const metresBetween = (a: Place, b: Place): number => WGS84.Inverse(...a, ...b).s12;

export function beside(place: Place, east: number, north: number): Place {
  const { lat2, lon2 } = WGS84.Direct(
    ...place,
    (Math.atan2(east, north) * 180) / Math.PI,
    Math.hypot(east, north),
  );
  return [lat2, lon2];
}

/** Points along the straight lines between places. */
export const along = (places: Place[]): Place[] =>
  places
    .slice(1)
    .flatMap((to, index) =>
      Array.from(
        { length: 50 },
        (_, step) => to.map((end, axis) => end + ((places[index][axis] - end) * step) / 50) as Place,
      ),
    );
