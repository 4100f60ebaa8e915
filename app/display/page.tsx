export { DisplayPage as default } from '@/components/display/DisplayPage';
