// The types that the page's scripts share, and those of the scripts that it loads beside them.

/** An element of any kind. */
type Part = HTMLElement & { [property: string]: any };
type Child = Node | string | (Node | string)[];

/** An object of Tabulator or SortableJS. */
type Library = any;
declare module "*/tabulator.js" {
  export const TabulatorFull: Library;
}
declare module "*/sortable.js" {
  const Sortable: Library;
  export default Sortable;
}

/** One of the page's six steps. */
interface Step {
  title: string;
  node: Part;
  /** Shows the present view, given the one before. */
  draw(before: PageView): void;
  leave?(): void;
  /** Waits for what the user has entered, and tells whether all of it was saved. */
  settle?(): Promise<boolean>;
  /** Drops what could not be saved, and tells whether there was any. */
  discard?(): boolean;
}

interface TableColumn<Row> {
  heading: string;
  cell(row: Row): Child;
  figures?: boolean;
}

/** The report's page.js. */
declare const Reline: {
  MUTED: string;
  element(tag: string, ...children: Child[]): Part;
  table<Row>(columns: TableColumn<Row>[], rows: Row[], style?: (row: Row) => string): Part;
  hatch(rotation: number): object;
  valueAxis(name: string, more: object): object;
  frame(categories: string[], names: string[], width: number): object;
  chart(node: Part, option: (width: number) => object): { draw(): void };
};

/** What the report's yamazumi.js reads of a board. */
interface DrawnBoard {
  cycle: DrawnTime;
  low: DrawnTime;
  high: DrawnTime;
  stations: {
    number: number;
    workers: number;
    maxWorkers: number;
    load: DrawnTime;
    opened: boolean;
    broken: boolean;
    equipment: string[];
    tasks: { id: string; name: string; time: DrawnTime; from: number; added: boolean; agreed: number; pinned: boolean; broken: boolean }[];
  }[];
}
type DrawnTime = { value: number; text: string };

declare const Yamazumi: {
  create(manner: { interactive: boolean }): {
    node: Part;
    track: Part;
    draw(board: DrawnBoard, manner: { timeUnit: string; prepare(column: Part): () => void }): void;
    columnOf(station: number): Part;
    stationsInView(): number[];
  };
  topOf(board: DrawnBoard): number;
  key(names: string[]): Part[];
};
