export interface Lines {
  count: number;
}
