import type { Layout } from '../../../engine/feature.js';
import { readNow } from '../../../engine/lifecycle.js';
import { state } from '../../shared/state/state.js';
import { claimsOf, freeKey, idOf, standing, type Claim, type Origin } from './claims.js';
import { copyElement } from './copy.js';
import { groupOf, type Member } from './members.js';
import { cargoOf, type Cargo } from './roster.js';

/** The copies that an undo has taken away, for a redo to bring back as they were. */
const shelves = new WeakMap<Member, Map<string, Cargo>>();

/** A key in a member, and the arrival that puts a child there, unless it is just at home. */
type Spot = Omit<Claim<Member>, 'arrival'> & Partial<Claim<Member>>;

/** Where a group's children should be by the states of its members, and where they are. */
export class Ledger {
  readonly claims: Claim<Member>[];
  readonly #group: Member[];

  constructor(layout: Layout) {
    this.#group = groupOf(layout);
    this.claims = this.#group.flatMap((member) =>
      claimsOf(member, member.layout.use(state).edits?.arrivals),
    );
  }

  /** What saved states call a member. It keeps that name, wherever it moves afterwards. */
  nameOf(wanted: Member): string {
    const taken = new Set(this.#group.flatMap(({ name }) => name ?? []));
    this.#group.forEach((member, position) => {
      const { host, options } = member.layout;
      member.name ??= freeKey(
        host.id || host.dataset.name || options.persist || `#${position}`,
        taken,
      );
      taken.add(member.name);
    });
    return wanted.name!;
  }

  /** Moves, makes and removes children until each is where the states say. */
  carryOut(): void {
    const holders = standing(this.claims);
    const lodgers = this.#group.flatMap(({ roster }) => [...roster.lodgers.values()]);
    const origins = [
      ...this.claims.map(({ arrival }) => arrival),
      ...lodgers.map(({ origin }) => origin),
    ];
    for (const [id, origin] of new Map(origins.map((origin) => [idOf(origin), origin])))
      this.#settle(origin, holders.get(id));
    if (origins.length) for (const { layout } of this.#group) layout.whenPlaced();
  }

  #settle(origin: Origin, claim: Claim<Member> | undefined): void {
    for (const { layout } of this.#group) readNow(layout);
    const home = this.#group.find((member) => this.nameOf(member) === origin.from);
    const original = home?.roster.lodgers.has(origin.key)
      ? undefined
      : home?.roster.childAt(origin.key);
    if (!this.#lodgingOf(origin) && (origin.copy || !original)) this.#recognise(origin);
    let at = this.#lodgingOf(origin);

    if (at && !at.holder.roster.childAt(at.key)) {
      at.holder.roster.lodgers.delete(at.key);
      // The page has removed a copy, or put an element back by itself, and that is the last word.
      if (origin.copy || (original?.own && original.element === at.cargo.element))
        return this.#forget(origin);
      at = undefined;
    }
    if (origin.copy) {
      if (at && !claim)
        this.#shelfOf(home).set(idOf(origin), at.holder.roster.release(at.key, false));
      else if (at && claim) this.#move(at, claim, origin);
      else if (claim && original)
        this.#receive(this.#copy(home!, origin, cargoOf(original)), claim, origin);
      return;
    }

    // The page has given the child anew, so the old one is its double. A position tells nothing.
    if (at && original && !origin.key.startsWith('#'))
      at = void at.holder.roster.release(at.key, false);
    const from = at ?? (original && { holder: home!, key: origin.key });
    const to = claim ?? (home && { holder: home, key: origin.key });
    if (from && to) this.#move(from, to, origin);
  }

  #lodgingOf(origin: Origin): (Spot & { cargo: Cargo }) | undefined {
    const id = idOf(origin);
    for (const holder of this.#group) {
      for (const [key, lodger] of holder.roster.lodgers)
        if (idOf(lodger.origin) === id) return { holder, key, cargo: lodger.cargo };
    }
    return undefined;
  }

  /** A page that was restored from its HTML, or whose server knows, has the child there already. */
  #recognise(origin: Origin): void {
    for (const { holder, key, arrival } of this.claims)
      if (idOf(arrival) === idOf(origin) && holder.roster.recognise(key, origin)) return;
  }

  #move(from: Spot, to: Spot, origin: Origin): void {
    const { element } = from.holder.roster.childAt(from.key)!;
    if (from.holder === to.holder || element?.contains(to.holder.layout.host)) return;
    this.#receive(from.holder.roster.release(from.key, true), to, origin);
  }

  #receive(cargo: Cargo, { holder, key, arrival }: Spot, origin: Origin): void {
    const { order, stackedOrder } = holder.layout.use(state).edits ?? {};
    const sequence = (arrival && (order ?? stackedOrder)) ?? holder.roster.firstKeys;
    const isHome = holder.name === origin.from && !origin.copy;
    holder.roster.receive(cargo, key, sequence ?? [], isHome ? undefined : origin);
  }

  #shelfOf(home: Member | undefined): Map<string, Cargo> {
    const shelf = shelves.get(home!) ?? new Map<string, Cargo>();
    if (home) shelves.set(home, shelf);
    return shelf;
  }

  #copy(home: Member, origin: Origin, { element, item }: Cargo): Cargo {
    const shelved = this.#shelfOf(home).get(idOf(origin));
    this.#shelfOf(home).delete(idOf(origin));
    if (shelved) return shelved;
    if (element) return { element: copyElement(element, origin.copy!) };
    return { item: typeof item === 'object' ? { ...item } : item };
  }

  #forget(origin: Origin): void {
    for (const { holder, key, arrival } of this.claims) {
      if (idOf(arrival) !== idOf(origin)) continue;
      const edited = holder.layout.use(state);
      Reflect.deleteProperty(edited.draft.arrivals!, key);
      edited.save();
    }
  }
}
