import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";

export const HAIRLINE = `1px solid ${tokens.colorNeutralStroke2}`;

/** Styles that several views share. */
export const useShared = makeStyles({
  stack: { display: "flex", flexDirection: "column", gap: "16px" },
  tightStack: { display: "flex", flexDirection: "column", gap: "6px" },
  heading: { ...typographyStyles.body1Strong, margin: 0 },
  text: { margin: 0 },
  quiet: {
    ...typographyStyles.caption1,
    lineHeight: "17px",
    margin: 0,
    color: tokens.colorNeutralForeground3,
  },
  number: { fontVariantNumeric: "tabular-nums", textAlign: "right" },
  card: {
    padding: "12px",
    borderRadius: tokens.borderRadiusXLarge,
    border: `1px solid ${tokens.colorTransparentStroke}`,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  bareList: { margin: 0, padding: 0, listStyleType: "none" },
  oneLine: { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  focusRing: {
    ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: "1px" },
  },
  /** Spoken, but not drawn. */
  spoken: {
    position: "absolute",
    width: "1px",
    height: "1px",
    overflow: "hidden",
    clipPath: "inset(50%)",
    whiteSpace: "nowrap",
  },
  /** Words and controls that read as one line of text. */
  sentence: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "4px 5px" },
  buttons: {
    display: "flex",
    flexWrap: "wrap",
    gap: "6px",
    "& > button": {
      flex: "1 1 40%",
      minWidth: 0,
      paddingLeft: "4px",
      paddingRight: "4px",
      whiteSpace: "nowrap",
    },
  },
  /** Late enough that a quick update does not flicker. */
  outdated: {
    opacity: 0.4,
    transitionProperty: "opacity",
    transitionDelay: "300ms",
    transitionDuration: "150ms",
  },
  /** Work that ends at once should not flash. */
  late: {
    animationName: { from: { opacity: 0 }, to: { opacity: 0 } },
    animationDuration: "250ms",
  },
});
