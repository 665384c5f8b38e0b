// Made by ContractTest from the server's records. Do not edit it.

interface Actions {
  ApplyRemedy: ApplyRemedy;
  ChooseBestPaces: ChooseBestPaces;
  ChooseRole: ChooseRole;
  CopyScenario: CopyScenario;
  Decide: Decide;
  DeleteScenario: DeleteScenario;
  EditPace: EditPace;
  EditPlan: EditPlan;
  Enter: Enter;
  EvenOutMonth: EvenOutMonth;
  ForgetChoices: ForgetChoices;
  Freeze: Freeze;
  InsertRow: InsertRow;
  NextMonth: NextMonth;
  OpenPlan: OpenPlan;
  Paste: Paste;
  Pin: Pin;
  Redo: Redo;
  RemoveFile: RemoveFile;
  RemoveRows: RemoveRows;
  RenameScenario: RenameScenario;
  ReplaceFromFiles: ReplaceFromFiles;
  Resume: Resume;
  ShowScenario: ShowScenario;
  Solve: Solve;
  Stop: Stop;
  Supply: Supply;
  TakeDecision: TakeDecision;
  TakeOffer: TakeOffer;
  TryExample: TryExample;
  Undo: Undo;
  UnfreezeAndSolve: UnfreezeAndSolve;
  UpdateFromFiles: UpdateFromFiles;
  UseFiles: UseFiles;
  Vary: Vary;
}

interface Queries {
  Hold: { content: Hold; answer: Array<Destination> };
  PreviewNextMonth: { content: PreviewNextMonth; answer: TableView };
  PreviewPaste: { content: PreviewPaste; answer: PasteView };
}

interface Alternative {
  value: string;
  label: string;
}

interface Amount {
  value: number;
  text: string;
}

interface Answer {
  view: PageView;
  stale: boolean;
  faults: Array<Fault>;
  notes: Array<string>;
}

interface ApplyRemedy {
  index: number;
  settings: SolveSettings;
}

interface BoardView {
  period: number;
  cycle: Amount;
  low: Amount;
  high: Amount;
  cost: Amount;
  efficiency: string;
  stations: Array<StationView>;
  closed: Array<number>;
  unplaced: Array<TaskView>;
  openable: Array<number>;
  changeover: ChangeoverView;
}

interface BrokenRule {
  period: number;
  station: number;
  tasks: Array<string>;
  message: string;
}

interface CellAddress {
  file: string;
  sheet: string;
  row: number;
  column: number;
}

interface ChangeoverView {
  steps: Array<StepView>;
  agreed: boolean;
  departures: Array<number>;
}

interface ChooseBestPaces {
}

interface ChooseRole {
  sheet: number;
  column: number;
  role: string;
}

interface ColumnView {
  id: string;
  label: string;
  figures: boolean;
}

interface CopyScenario {
  name: string;
}

interface Decide {
  scenarios: Array<WeightedScenario>;
  commit: number;
  settings: SolveSettings;
}

interface DecidedCase {
  name: string;
  weight: number;
  problem: string;
}

interface Decision {
  found: boolean;
  sentences: Array<string>;
  warnings: Array<string>;
  tables: Array<DecisionTable>;
  cases: Array<DecidedCase>;
  rulesDigest: string;
}

interface DecisionColumn {
  heading: string;
  figures: boolean;
}

interface DecisionTable {
  title: string;
  columns: Array<DecisionColumn>;
  rows: Array<Array<string>>;
}

interface DecisionView {
  answer: Decision;
  current: boolean;
}

interface DeleteScenario {
  id: string;
}

interface Destination {
  station: number;
  mark: "FREE" | "TIGHT" | "BARRED";
  change: Amount;
  reason: string;
  gets: string;
}

interface EditPace {
  period: number;
  part: "PATTERN" | "STOCK" | "SHORTAGE";
  text: string;
}

interface EditPlan {
  edit: PlanEdit;
}

interface Enter {
  entries: Array<TypedEntry>;
}

interface EvenOutMonth {
  period: number;
  noNative: boolean;
}

interface Example {
  id: string;
  title: string;
  description: string;
  files: Array<string>;
}

interface Fault {
  place: string;
  cause: string;
}

interface FaultView {
  text: string;
  cell: CellAddress | null;
}

interface FieldView {
  id: string;
  label: string;
  help: string;
  control: "TEXT" | "FIGURES" | "LINES" | "CHOICE";
  options: Array<Alternative>;
  text: string;
  blank: string;
}

interface FindingView {
  kind: "PLAN" | "NO_PLAN" | "NONE_FOUND" | "FAILURE";
  reason: string;
  remedies: Array<string>;
  notes: Array<string>;
}

interface ForgetChoices {
}

interface Freeze {
  periods: number;
}

interface Hold {
  task: string;
  period: number;
  onward: boolean;
  stations: Array<number>;
}

interface InsertRow {
  table: string;
  row: number;
}

interface KindView {
  key: string;
  label: string;
  cost: Amount;
}

interface LackView {
  lack: "TIME_UNIT" | "CYCLE_TIME" | "AVAILABLE_TIME" | "MIX" | "SHEET" | "ENCODING";
  label: string;
  help: string;
  wanted: boolean;
}

interface LineView {
  name: string;
  summary: string;
  inView: string;
  scenarios: Array<ScenarioName>;
  timeUnit: string;
  currency: string;
  frozen: number;
  pinned: Array<string>;
  finding: FindingView | null;
  undo: string;
  redo: string;
  time: string;
  plantRules: Array<string>;
  warnings: Array<string>;
}

interface NextMonth {
  entries: Array<TypedEntry>;
}

interface OpenPlan {
}

interface OpenView {
  reading: ReadingView;
  roles: Array<string>;
  examples: Array<Example>;
  saved: Array<SavedLine>;
  update: UpdateView | null;
  planAlone: boolean;
}

interface PaceView {
  lot: number;
  shortage: boolean;
  periods: Array<PeriodPaceView>;
}

interface PageView {
  version: number;
  folder: string;
  filesWaiting: boolean;
  line: LineView | null;
  plan: PlanView | null;
  solve: SolveView | null;
  open: OpenView | null;
  set: SetView | null;
  board: BoardView | null;
  paces: PaceView | null;
  comparison: Array<ScenarioView>;
  decision: DecisionView | null;
}

interface Paste {
  block: PastedBlock;
}

interface PasteView {
  mode: "UNSAID" | "REPLACE" | "UPDATE" | "CELLS";
  result: TableView | null;
  removed: Array<string>;
  notes: Array<string>;
  faults: Array<string>;
}

interface PastedBlock {
  table: string;
  row: number;
  column: number;
  text: string;
  mode: "UNSAID" | "REPLACE" | "UPDATE" | "CELLS";
}

interface PeriodPaceView {
  pattern: string;
  patterns: Array<string>;
  demand: string;
  built: string;
  stock: string;
  shortage: string;
  cycle: Amount;
}

interface PeriodView {
  name: string;
  stations: number;
  workers: number;
  moves: number;
  cost: Amount;
  broken: number;
}

interface Pin {
  task: string;
  station: number;
}

interface PlanEdit {
  kind: "MOVE" | "WORKERS" | "ADD_STATION" | "REMOVE_STATION";
  period: number;
  onward: boolean;
  station: number;
  task: string;
  workers: number;
}

interface PlanView {
  status: string;
  verdict: string;
  cost: Amount;
  saving: Amount | null;
  kinds: Array<KindView>;
  stations: string;
  workers: string;
  moves: number;
  periods: Array<PeriodView>;
  broken: number;
  faults: Array<BrokenRule>;
}

interface Point {
  seconds: number;
  cost: number | null;
  bound: number | null;
}

interface PreviewNextMonth {
}

interface PreviewPaste {
  block: PastedBlock;
}

interface PreviewRow {
  number: number;
  cells: Array<string>;
  unused: boolean;
}

interface ReadingView {
  taskFile: string;
  demandFile: string;
  planFile: string;
  choices: Array<string>;
  summary: string;
  notes: Array<string>;
  warnings: Array<string>;
  faults: Array<FaultView>;
  offers: Array<string>;
  lacks: Array<LackView>;
  sheets: Array<SheetPreview>;
}

interface Redo {
}

interface RemoveFile {
  slot: "TASKS" | "DEMAND" | "PLAN";
}

interface RemoveRows {
  table: string;
  first: number;
  last: number;
}

interface RenameScenario {
  id: string;
  name: string;
}

interface ReplaceFromFiles {
}

interface Resume {
  id: string;
}

interface RowView {
  cells: Array<string>;
  blanks: Array<string>;
}

interface SavedLine {
  id: string;
  name: string;
  savedAt: number;
}

interface ScenarioName {
  id: string;
  name: string;
}

interface ScenarioView {
  id: string;
  name: string;
  base: boolean;
  plan: PlanView | null;
  finding: FindingView | null;
  change: Amount | null;
  differences: Array<string>;
}

interface SectionView {
  title: string;
  help: string;
  wide: boolean;
  fields: Array<FieldView>;
  tables: Array<TableView>;
}

interface SetView {
  sections: Array<SectionView>;
}

interface SheetPreview {
  file: string;
  name: string;
  roles: Partial<Record<number, string>>;
  turned: boolean;
  headerRow: number;
  rows: Array<PreviewRow>;
  totalRows: number;
}

interface ShowScenario {
  id: string;
}

interface Solve {
  scenario: string;
  settings: SolveSettings;
}

interface SolveSettings {
  time: string;
  fromPlan: boolean;
  noNative: boolean;
}

interface SolveView {
  running: boolean;
  scenario: ScenarioName;
  seconds: number;
  limit: number;
  points: Array<Point>;
  cost: string;
  bound: string;
  gap: string;
}

interface StationView {
  number: number;
  workers: number;
  maxWorkers: number;
  load: Amount;
  opened: boolean;
  broken: boolean;
  details: Array<string>;
  equipment: Array<string>;
  tasks: Array<TaskView>;
}

interface StepView {
  text: string;
  task: string;
  station: number;
  cost: string;
}

interface Stop {
}

interface Supply {
  typed: Partial<Record<"TIME_UNIT" | "CYCLE_TIME" | "AVAILABLE_TIME" | "MIX" | "SHEET" | "ENCODING", string>>;
}

interface TableView {
  id: string;
  noun: string;
  columns: Array<ColumnView>;
  rows: Array<RowView>;
}

interface TakeDecision {
}

interface TakeOffer {
  index: number;
}

interface TaskView {
  id: string;
  name: string;
  time: Amount;
  after: Array<string>;
  from: number;
  added: boolean;
  agreed: number;
  needs: Array<string>;
  pinned: boolean;
  broken: boolean;
}

interface TryExample {
  id: string;
}

interface TypedEntry {
  field: string;
  row: number;
  text: string;
}

interface Undo {
}

interface UnfreezeAndSolve {
  settings: SolveSettings;
}

interface UpdateFromFiles {
}

interface UpdateView {
  changes: Array<string>;
  warnings: Array<string>;
  fault: string;
}

interface UseFiles {
}

interface Vary {
  demandPercent: string;
  maxWorkers: string;
  settings: SolveSettings;
}

interface WeightedScenario {
  id: string;
  weight: string;
}
