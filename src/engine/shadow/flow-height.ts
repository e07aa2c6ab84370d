/** The height of a frame whose cells flow, kept from swinging to and fro within a pass. */
export class FlowHeight {
  height?: number;
  /** The heights that it has had in this pass, and the least that may follow them. */
  #earlier: number[] = [];
  #least = 0;

  /** Returns whether that is a change. */
  set(wanted: number | undefined): boolean {
    let height = wanted === undefined ? wanted : Math.max(wanted, this.#least);
    if (height === this.height) return false;
    // Back at an earlier height: a scrollbar is coming and going. The taller height keeps it.
    if (height !== undefined && this.#earlier.includes(height))
      height = this.#least = Math.max(height, this.height ?? 0);
    if (height !== undefined) this.#earlier.push(height);
    this.height = height;
    return true;
  }

  endPass(): void {
    this.#earlier = [];
    this.#least = 0;
  }
}
