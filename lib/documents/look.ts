import { StyleSheet } from '@react-pdf/renderer';

export const MARGIN = 48;
export const colours = { ink: '#1c1b1a', muted: '#66635e', rule: '#dedbd6', tint: '#f6f5f2' };

export const look = StyleSheet.create({
  row: { flexDirection: 'row' },
  strong: { fontWeight: 600 },
  small: { fontSize: 8, color: colours.muted },
  label: { fontSize: 8, fontWeight: 600, color: colours.muted, marginBottom: 3 },
  figure: { textAlign: 'right', paddingLeft: 8 },
});
