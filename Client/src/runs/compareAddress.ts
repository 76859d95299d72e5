import { seriesCount } from "../ui/theme";

/** Each run needs a colour of its own. */
export const mostCompared = seriesCount;

/** The first run is the baseline. */
export const compareAddress = (ids: readonly string[]): string => `/compare?runs=${ids.join()}`;
