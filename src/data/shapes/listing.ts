export interface Listing {
  count: number;
}
