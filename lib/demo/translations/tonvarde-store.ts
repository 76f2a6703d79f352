import type { Glossary } from './glossary';

export const storeGlossary: Glossary = {
  'Hear the whole record': ['Die ganze Platte hören', 'Escucha el disco entero'],
  'Speakers, turntables and headphones, chosen': [
    'Lautsprecher, Plattenspieler und Kopfhörer, nach Gehör ausgewählt und zum Reparieren gebaut.',
    'Altavoces, tocadiscos y auriculares, elegidos de oído y hechos para repararse.',
  ],
  'Keep this invoice: it is your five-year warranty.': [
    'Bewahren Sie diese Rechnung auf: Sie ist Ihr Garantieschein für fünf Jahre.',
    'Guarda esta factura: es tu garantía de cinco años.',
  ],
  '$name · $manufacturer · $store': ['$name von $manufacturer · $store', '$name de $manufacturer · $store'],

  Headphones: ['Kopfhörer', 'Auriculares'],
  'For the commute, the armchair': [
    'Für den Arbeitsweg, den Sessel und alles dazwischen.',
    'Para el trayecto, el sillón y todo lo que hay en medio.',
  ],
  Speakers: ['Lautsprecher', 'Altavoces'],
  'From the kitchen shelf to the listening room.': [
    'Vom Küchenregal bis zum Hörraum.',
    'Del estante de la cocina a la sala de escucha.',
  ],
  Loudspeakers: ['Boxen', 'Cajas acústicas'],
  'Matched pairs, and the bass to go under them.': [
    'Abgestimmte Paare und der passende Bass dazu.',
    'Parejas a juego, y los graves que las acompañan.',
  ],
  'Portable & Radio': ['Mobil & Radio', 'Portátiles y radios'],
  'Good sound that you can pick up and carry.': ['Guter Klang zum Mitnehmen.', 'Buen sonido para llevar contigo.'],
  'Hi-Fi': ['Hi-Fi', 'Alta fidelidad'],
  'Turntables and amplifiers, set up': [
    'Plattenspieler und Verstärker, vor dem Versand justiert und geprüft.',
    'Tocadiscos y amplificadores, ajustados y probados antes del envío.',
  ],
  Studio: ['Studio', 'Estudio'],
  'For making records of your own.': ['Für Ihre eigenen Aufnahmen.', 'Para grabar tus propios discos.'],

  'Standard delivery': ['Standardversand', 'Envío estándar'],
  'Three to five working days': ['Drei bis fünf Werktage', 'De tres a cinco días laborables'],
  'Express delivery': ['Expressversand', 'Envío urgente'],
  'The next working day, priced by weight': [
    'Am nächsten Werktag, Preis nach Gewicht',
    'El siguiente día laborable, con precio según el peso',
  ],
};
