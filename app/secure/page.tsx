export { SecurePage as default } from '@/components/setup/SecurePage';
