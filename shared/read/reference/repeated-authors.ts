/** The rule or word that stands for the authors of the entry before: "———, 2001", "______. Title", "Idem, Title". */
export const REPEATED_AUTHORS = /^\s*(?:(?:[—―─⸺⸻]|[-–_]{2})[-–—―─_ ]*(?<! )|[Ii]dem\b|[Ee]adem\b|Id\.(?=,))/;
