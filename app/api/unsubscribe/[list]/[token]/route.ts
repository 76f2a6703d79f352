export { answerOneClick as GET, answerOneClick as POST } from '@/lib/web/api/one-click';
