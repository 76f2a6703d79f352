import { slugFrom } from '@/lib/platform/text/slugs';
import type { DemoPerson } from './demo-types';

function person(
  name: string,
  street: string,
  city: string,
  postcode: string,
  country: string,
  region?: string,
): DemoPerson {
  const [firstName = '', lastName = ''] = name.split(' ');
  const email = `${slugFrom(firstName)}.${slugFrom(lastName)}@example.com`;
  return { email, address: { firstName, lastName, street, city, region, postcode, country } };
}

/** The account that a newcomer is given. */
export const shopper: DemoPerson = {
  ...person('Robin Avery', '418 Alder Court', 'Sacramento', '95816', 'US', 'CA'),
  email: 'shopper@example.com',
};

export const americanCustomers = [
  shopper,
  person('Maya Okafor', '72 Linden Avenue', 'Brooklyn', '11216', 'US', 'NY'),
  person('Daniel Reyes', '1905 Pecan Hollow', 'Austin', '78704', 'US', 'TX'),
  person('Priya Raman', '260 Juniper Street', 'San Jose', '95112', 'US', 'CA'),
  person('Tom Lindqvist', '3341 Birchwood Lane', 'Minneapolis', '55406', 'US', 'MN'),
  person('Grace Whitlock', '15 Harbor View Road', 'Portland', '04101', 'US', 'ME'),
  person('Andre Baptiste', '827 Magnolia Place', 'New Orleans', '70115', 'US', 'LA'),
  person('Hana Sato', '5120 Cedar Bluff Way', 'Seattle', '98103', 'US', 'WA'),
  person('Elena Marchetti', '644 Foundry Street', 'Chicago', '60647', 'US', 'IL'),
  person('Owen Gallagher', '98 Aspen Ridge Drive', 'Denver', '80211', 'US', 'CO'),
  person('Naomi Feld', '231 Chestnut Row', 'Philadelphia', '19147', 'US', 'PA'),
  person('Marcus Bell', '1470 Dogwood Trail', 'Atlanta', '30307', 'US', 'GA'),
];

export const americanGuests = [
  person('Claire Donovan', '56 Orchard Terrace', 'Burlington', '05401', 'US', 'VT'),
  person('Luis Ortega', '2208 Mesquite Drive', 'Tucson', '85716', 'US', 'AZ'),
  person('Amira Haddad', '913 Willow Bend', 'Ann Arbor', '48104', 'US', 'MI'),
  person('Ben Kowalski', '377 Quarry Street', 'Pittsburgh', '15206', 'US', 'PA'),
  person('June Park', '1642 Laurel Grove', 'Nashville', '37206', 'US', 'TN'),
];

export const europeanCustomers = [
  person('Jonas Brückner', 'Lindenallee 42', 'Hamburg', '20259', 'DE'),
  person('Sanne Verhoef', 'Wilgenkade 17', 'Utrecht', '3511 KD', 'NL'),
  person('Camille Roussel', '28 rue des Tilleuls', 'Lyon', '69004', 'FR'),
  person('Matteo Ferraro', 'Via dei Gelsi 9', 'Bologna', '40126', 'IT'),
  person('Leyla Aydin', 'Kastanienweg 6', 'Berlin', '10435', 'DE'),
  person('Aoife Brennan', '11 Rowan Terrace', 'Dublin', 'D08 X2F4', 'IE'),
];

export const europeanGuests = [
  person('Florian Huber', 'Ahorngasse 23', 'Vienna', '1070', 'AT'),
  person('Inês Carvalho', 'Rua das Amoreiras 54', 'Porto', '4050-123', 'PT'),
  person('Eero Lahtinen', 'Koivukatu 8', 'Helsinki', '00530', 'FI'),
];
