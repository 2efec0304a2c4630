/** What makes a gap likely. A gap's score is the sum of its clues, each times its weight. */
export const WEIGHTS = {
  open: -2,
  openUnread: 0,
  openOnPhrase: 0,
  value: -1,
  valueLikeness: 4,
  valueSupport: 0.5,
  valueOnMother: 0,
  valueMet: -2,
  valueFromWord: 0.5,
  valuePassed: -1,
  valueLinked: -1,
  valueFromAbove: 0,
  passing: -1,
  passingLikeness: 4,
  passingSupport: 0.5,
  passingSize: -1,
  passingEmpty: 1,
  passingOnlyDaughter: 1,
  passingMotherTaken: -2,
  passingDaughterTaken: -1,
  passingDaughterMet: 0,
  passingFromWord: 0,
  agreement: -1,
  agreementLikeness: 4,
  agreementSupport: 0.5,
  agreementSize: -1,
  agreementMet: -1,
  agreementFromWords: 1,
  agreementTaken: -1,
  agreementUnread: 0.5,
  agreementBare: 0.5,
  wrongPath: 16,
  unset: -1,
  unsetPeers: 6,
  unsetRival: 1,
  unsetTemplate: 1,
};

export type Clues = Partial<Record<keyof typeof WEIGHTS, number>>;

export function scoreOf(clues: Clues): number {
  return Object.entries(clues).reduce((sum, [name, amount]) => sum + amount * WEIGHTS[name as keyof Clues], 0);
}
