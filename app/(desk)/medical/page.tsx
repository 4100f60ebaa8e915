export { MedicalPage as default } from '@/components/medical/MedicalPage';
