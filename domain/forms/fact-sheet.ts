import { amount, choice, count, line, position, text, time, yesNo } from './field';

const TEAM = 'Team';
const ELEMENTS = 'Responding elements';
const ARRIVAL = 'Arrival';
const SUPPORT = 'Support needed';
const CONTACTS = 'Contacts';

/** The USAR team fact sheet. A.0, the ID, is the only thing a team must have. */
export const factSheetFields = {
  name: line({ code: 'A.1', section: TEAM, label: 'Team name' }),
  country: line({ code: 'A.2', section: TEAM, label: 'Home country' }),
  persons: count({ code: 'A.3', section: TEAM, label: 'People' }),
  dogs: count({ code: 'A.4', section: TEAM, label: 'Dogs' }),
  type: choice(
    [
      ['light', 'Light'],
      ['medium', 'Medium'],
      ['heavy', 'Heavy'],
      ['other', 'Other'],
    ],
    {
      code: 'A.5',
      section: TEAM,
      label: 'Responding as',
      help: 'A heavy team can work two sites at once.',
    },
  ),
  classification: choice(
    [
      ['none', 'None'],
      ['light', 'Light'],
      ['medium', 'Medium'],
      ['heavy', 'Heavy'],
    ],
    {
      code: 'A.6',
      section: TEAM,
      label: 'INSARAG classification',
    },
  ),

  technicalSearch: yesNo({ code: 'A.7', section: ELEMENTS, label: 'Technical search' }),
  canineSearch: yesNo({ code: 'A.8', section: ELEMENTS, label: 'Canine search' }),
  rescue: yesNo({ code: 'A.9', section: ELEMENTS, label: 'Rescue' }),
  medical: yesNo({ code: 'A.10', section: ELEMENTS, label: 'Medical' }),
  hazmat: yesNo({ code: 'A.11', section: ELEMENTS, label: 'Hazmat detection' }),
  engineers: count({ code: 'A.12', section: ELEMENTS, label: 'Structural engineers' }),
  receptionSupport: yesNo({
    code: 'A.13',
    section: ELEMENTS,
    label: 'Can support an RDC or OSOCC',
  }),
  coordinationSupport: yesNo({
    code: 'A.14',
    section: ELEMENTS,
    label: 'Can support coordination',
  }),
  otherCapabilities: text({ code: 'A.15', section: ELEMENTS, label: 'Other capabilities' }),

  waterDays: count({ code: 'A.16', section: ARRIVAL, label: 'Own water for', unit: 'days' }),
  foodDays: count({ code: 'A.17', section: ARRIVAL, label: 'Own food for', unit: 'days' }),
  expectedAt: time({
    code: 'A.18, A.19',
    section: ARRIVAL,
    label: 'Expected arrival',
    future: true,
  }),
  arrivalPoint: line({ code: 'A.20', section: ARRIVAL, label: 'Point of arrival' }),
  aircraft: line({ code: 'A.21', section: ARRIVAL, label: 'Aircraft type' }),

  transportPersons: count({ code: 'B.1', section: SUPPORT, label: 'Transport for people' }),
  transportDogs: count({ code: 'B.2', section: SUPPORT, label: 'Transport for dogs' }),
  equipmentTons: amount({ code: 'B.3', section: SUPPORT, label: 'Equipment weight', unit: 't' }),
  equipmentVolume: amount({ code: 'B.4', section: SUPPORT, label: 'Equipment volume', unit: 'm³' }),
  gasoline: amount({ code: 'B.5', section: SUPPORT, label: 'Gasoline', unit: 'litres a day' }),
  diesel: amount({ code: 'B.6', section: SUPPORT, label: 'Diesel', unit: 'litres a day' }),
  cuttingGas: line({
    code: 'B.7',
    section: SUPPORT,
    label: 'Cutting gas',
    help: 'Type, number and size of cylinders.',
  }),
  medicalOxygen: line({
    code: 'B.8',
    section: SUPPORT,
    label: 'Medical oxygen',
    help: 'Number and size of cylinders.',
  }),
  baseArea: amount({ code: 'B.9', section: SUPPORT, label: 'Space for the base', unit: 'm²' }),
  otherNeeds: text({ code: 'B.10', section: SUPPORT, label: 'Other logistical needs' }),

  contactName: line({ code: 'C.1', section: CONTACTS, label: 'First contact' }),
  contactMobile: line({ code: 'C.2', section: CONTACTS, label: 'Mobile phone' }),
  contactSatellite: line({
    code: 'C.3',
    section: CONTACTS,
    label: 'Satellite phone',
  }),
  contactEmail: line({ code: 'C.4', section: CONTACTS, label: 'Email' }),
  secondName: line({ code: 'C.5', section: CONTACTS, label: 'Second contact' }),
  secondMobile: line({
    code: 'C.6',
    section: CONTACTS,
    label: 'Second mobile phone',
  }),
  secondSatellite: line({
    code: 'C.7',
    section: CONTACTS,
    label: 'Second satellite phone',
  }),
  secondEmail: line({ code: 'C.8', section: CONTACTS, label: 'Second email' }),
  baseAddress: line({ code: 'C.9', section: CONTACTS, label: 'Base of operations' }),
  radioFrequency: line({ code: 'C.10', section: CONTACTS, label: 'Radio frequency', unit: 'MHz' }),
  basePosition: position({ code: 'C.11', section: CONTACTS, label: 'Position of the base' }),
};
